// Talks to the page that frames this one, in the SPLICE messages that OpenDSA and Runestone use.
// A host keeps one state for a frame, so each game has its own entry in that state.

/** Milliseconds for which reports wait for the host's answer, so as not to overwrite a better score. */
const PATIENCE = 5000;

export interface Report {
  score: number;
  /** The game's part of the state. */
  entry: object;
}

/** The entries of all the games in this frame. Those of games that are not on the page stay too. */
const entries = new Map<string, unknown>();

function post(subject: string, content: object = {}): string {
  // `randomUUID` is missing on a page that is not served securely.
  const id = crypto.getRandomValues(new Uint32Array(4)).join("-");
  parent.postMessage({ subject, message_id: id, ...content }, "*");
  return id;
}

/** Some hosts hand a state back as JSON text. */
function entriesOf(state: unknown): Map<string, unknown> {
  try {
    const parsed: unknown = typeof state === "string" ? JSON.parse(state) : state;
    const isObject = typeof parsed === "object" && parsed !== null && !Array.isArray(parsed);
    return new Map(isObject ? Object.entries(parsed) : []);
  } catch {
    return new Map();
  }
}

export class Splice {
  /** Whether the host has answered, and so keeps states. */
  answered = false;
  /** The reports that are waiting for the host's answer. It is `undefined` once the wait is over. */
  #waiting: (() => void)[] | undefined = [];

  /** Asks the host for what it has saved. A late answer still counts. */
  constructor(
    private readonly id: string,
    restore: (entry: unknown) => void,
  ) {
    if (parent === window) return;
    const question = post("SPLICE.getState");
    const hear = ({ source, data }: MessageEvent): void => {
      const isAnswer = data?.subject === "SPLICE.getState.response" && data.message_id === question;
      if (source !== parent || !isAnswer) return;
      removeEventListener("message", hear);
      const saved = entriesOf(data.state);
      for (const [key, entry] of saved) if (!entries.has(key)) entries.set(key, entry);
      this.answered = true;
      restore(saved.get(id));
      this.#stopWaiting();
    };
    addEventListener("message", hear);
    setTimeout(() => this.#stopWaiting(), PATIENCE);
  }

  /** `make` is called once the host has answered or been given up on. Full marks need not wait. */
  report(make: () => Report, isFullMarks: boolean): void {
    if (parent === window) return;
    const send = (): void => {
      const { score, entry } = make();
      entries.set(this.id, entry);
      post("SPLICE.reportScoreAndState", { score, state: Object.fromEntries(entries) });
    };
    if (this.#waiting) this.#waiting.push(send);
    else send();
    if (isFullMarks) this.#stopWaiting();
  }

  #stopWaiting(): void {
    const waiting = this.#waiting ?? [];
    this.#waiting = undefined;
    for (const send of waiting) send();
  }
}
