/** Tells the page that frames this one, in the message that OpenDSA's exercises send. */
export function report(id: string, score: number, state: object): void {
  if (parent === window) return;
  // `randomUUID` is missing on a page that is not served securely.
  const message_id = crypto.getRandomValues(new Uint32Array(4)).join("-");
  parent.postMessage(
    { subject: "SPLICE.reportScoreAndState", message_id, score, state: { [id]: state } },
    "*",
  );
}
