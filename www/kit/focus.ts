// Keeps the keyboard's focus on a control when a change of layout makes that control anew.

const CONTROLS = "button, input, select, textarea, summary, [tabindex]";

function nameOf(control: Element): string {
  if (control.matches(".project")) return "project";
  return control.id || control.getAttribute("aria-label") || control.textContent?.trim() || "";
}

/** Notes where the focus is. The function that it gives puts the focus back, if it has been lost. */
export function noteFocus(root: ShadowRoot): () => void {
  const name = root.activeElement && nameOf(root.activeElement);
  return () => {
    if (!name || root.activeElement) return;
    const controls = [...root.querySelectorAll<HTMLElement>(CONTROLS)];
    controls.find((control) => nameOf(control) === name)?.focus({ preventScroll: true });
  };
}
