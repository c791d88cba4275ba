import { html, LitElement, type TemplateResult, unsafeCSS } from "lit";
import { init } from "../engine/engine.js";
import controls from "./controls.css";
import type { Texts } from "./reading.js";
import theme from "./theme.css";

/** In pixels: the column of panels beside a widget's picture, and the gap before it. */
export const SIDE_WIDTH = 310;
export const SIDE_GAP = 24;

export type Changes = Record<string, string | number | boolean | undefined>;

/** Sets attributes, and removes those whose value is `undefined`. */
export function setAttributes(element: Element, changes: Changes): void {
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined) element.removeAttribute(key);
    else element.setAttribute(key, String(value));
  }
}

export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

/**
 * A widget's attributes are its whole state. Its controls write them, an author may write them,
 * and it draws from them. It fires `change` when they have changed and are all valid.
 */
export abstract class Widget extends LitElement {
  static override styles = [unsafeCSS(theme), unsafeCSS(controls)];

  /** The attributes, spelt as in the address. */
  static keys: readonly string[] = [];

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: each subclass has its own keys
    return [...super.observedAttributes, ...this.keys.map((key) => key.toLowerCase())];
  }

  /** In CSS pixels. */
  protected width = 0;
  protected texts: Texts = {};
  protected errors = new Map<string, string>();

  #stale = true;
  #loaded = false;
  #failure = "";
  readonly #resizes = new ResizeObserver(() => {
    // Drawing changes the height, which an observer's own callback must not do.
    requestAnimationFrame(() => this.#measure());
  });

  /** Reads `texts`, and returns a message for each that is wrong. */
  protected abstract read(): Map<string, string>;
  protected abstract view(): TemplateResult;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
    init().then(
      () => {
        this.#loaded = true;
        this.#measure();
        this.requestUpdate();
      },
      (error: Error) => {
        this.#failure = `This figure needs WebAssembly, which did not load: ${error.message}`;
        this.requestUpdate();
      },
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  override attributeChangedCallback(): void {
    this.reread();
  }

  protected reread(): void {
    this.#stale = true;
    this.requestUpdate();
  }

  protected currentTexts(): Texts {
    const { keys } = this.constructor as typeof Widget;
    return Object.fromEntries(keys.map((key) => [key, this.getAttribute(key) ?? undefined]));
  }

  protected readonly set = (changes: Changes): void => setAttributes(this, changes);

  protected override willUpdate(): void {
    if (!this.#loaded || !this.#stale) return;
    this.#stale = false;
    this.texts = this.currentTexts();
    this.errors = this.read();
    if (this.errors.size === 0) queueMicrotask(() => this.dispatchEvent(new Event("change")));
  }

  protected override render(): TemplateResult {
    if (this.#failure) return html`<p class="error" role="alert">${this.#failure}</p>`;
    return this.#loaded && this.width > 0 ? this.view() : html`<p class="loading">Loading…</p>`;
  }

  #measure(): void {
    if (this.clientWidth === this.width || this.clientWidth === 0) return;
    this.width = this.clientWidth;
    this.requestUpdate();
  }
}
