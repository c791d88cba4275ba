import { type CSSResult, html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { COMMON, COMMON_DEFAULTS } from "../attributes/common.js";
import {
  type Attributes,
  type Changes,
  collect,
  type Key,
  Reading,
  type Texts,
  writeAttributes,
} from "../attributes/reading.js";
import { init } from "../engine/engine.js";
import { platform } from "../engine/platform.js";
import type { Exports } from "../share/exports.js";
import controls from "./controls.css";
import type { Form } from "./fields.js";
import frame from "./frame.css";
import { Projector } from "./projector.js";
import theme from "./theme.css";

/** In pixels: the column of panels beside a widget's picture, and the gap before it. */
export const SIDE_WIDTH = 310;
export const SIDE_GAP = 24;

/** These attributes have no field, so a message about one stands at the top of the widget. */
const WITHOUT_FIELDS = [...Object.keys(COMMON), "autoplay", "loop", "figure"];

/** A host may run the script twice. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

export function styles(...sheets: string[]): CSSResult[] {
  return [theme, frame, controls, ...sheets].map((text) => unsafeCSS(text));
}

/** The columns of a widget that has a picture and, if there is room, panels beside it. */
export function columns(beside: boolean): string {
  return `gap: 14px ${SIDE_GAP}px; grid-template-columns: minmax(0, 1fr) ${beside ? `${SIDE_WIDTH}px` : ""}`;
}

/**
 * A widget's attributes are its whole state. Its controls write them, an author may write them,
 * and it draws from them. It fires `change` when they have changed and are all valid.
 *
 * Inline styles are set as the property `.style`, which a content security policy allows.
 */
export abstract class Widget<Declared extends Attributes = Attributes> extends LitElement {
  /** Each subclass declares its own attributes here, spelt as in the address. */
  static declared: Attributes = {};

  // biome-ignore-start lint/complexity/noThisInStatic: each subclass has its own attributes
  static get keys(): string[] {
    return Object.keys({ ...this.declared, ...COMMON });
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.keys.map((key) => key.toLowerCase())];
  }
  // biome-ignore-end lint/complexity/noThisInStatic: the statics end here

  /** In CSS pixels. */
  protected width = 0;
  protected texts: Texts = {};
  protected errors = new Map<string, string>();

  #options = COMMON_DEFAULTS;
  /** The last attributes that were all valid. */
  #good: Texts = {};
  #stale = true;
  #loaded = false;
  #hasRead = false;
  #failure = "";
  #notice = "";
  readonly #projector = new Projector(() => this.requestUpdate());
  readonly #resizes = new ResizeObserver(() => {
    // Drawing changes the height, which an observer's own callback must not do.
    requestAnimationFrame(() => this.#measure());
  });

  /** Takes up the attributes. Whatever is wrong with them stays in `reading`. */
  protected abstract read(reading: Reading<Declared>): void;
  /** Unless it is `minimal`, it finds a place for `tools()`, and shows each error beside its field. */
  protected abstract view(): TemplateResult;
  protected abstract exports(): Exports;

  override connectedCallback(): void {
    super.connectedCallback();
    // Its jobs ended when it left the page.
    this.reread();
    void this.updateComplete.then(() => {
      if (this.isConnected) for (const part of this.#parts) this.#resizes.observe(part);
    });
    // Decoding the wasm can fail too, and belongs with the other failures.
    Promise.resolve()
      .then(() => init(platform.wasm()))
      .then(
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

  protected get minimal(): boolean {
    return this.#options.controls === "minimal" || this.#projector.on;
  }

  /** The court that its `court` attribute names, if there is one. */
  protected get linkedCourt(): HTMLElement | null {
    const root = this.getRootNode() as Document;
    return root.getElementById?.(this.getAttribute("court") ?? "") ?? null;
  }

  /** Opens a run on that court: at its start, with made-up players, and with no one selected. */
  protected loadCourt(run: Changes): void {
    const court = this.linkedCourt;
    if (court)
      writeAttributes(court, { ...run, players: undefined, step: undefined, player: undefined });
  }

  protected reread(): void {
    this.#stale = true;
    this.requestUpdate();
  }

  /** Whether it has all that it needs to read its attributes. If not, it must `reread` once it has. */
  protected isReady(): boolean {
    return true;
  }

  /** A reading of the attributes as they are now, or as they would be with `changes`. */
  protected newReading(changes: Texts = {}): Reading<Declared> {
    const { declared, keys } = this.constructor as typeof Widget;
    const texts = collect(keys, (key) => this.getAttribute(key));
    return new Reading(declared as Declared, { ...texts, ...changes });
  }

  protected readonly set = (changes: Changes<Key<Declared>>): void =>
    writeAttributes(this, changes);

  /** What the controls need. They hand the user's changes to `set`. */
  protected form(set = this.set): Form<Key<Declared>> {
    return { texts: this.texts, errors: this.errors, set };
  }

  protected override willUpdate(): void {
    if (!this.#stale) return;
    const reading = this.newReading();
    // These are read apart, so that a wrong theme does not hold a run back.
    const common = new Reading(COMMON, reading.texts);
    this.#options = common.over(COMMON_DEFAULTS);
    if (!this.#loaded || !this.isReady()) return;
    this.#stale = false;
    this.#hasRead = true;
    this.texts = reading.texts;
    this.read(reading);
    this.errors = new Map([...reading.errors, ...common.errors]);
    if (this.errors.size > 0) return;
    this.#good = this.texts;
    queueMicrotask(() => this.dispatchEvent(new Event("change")));
  }

  protected override render(): TemplateResult {
    const { theme } = this.#options;
    const caption = this.#options.caption.trim();
    const { on, leave } = this.#projector;
    const ready = this.#hasRead && this.width > 0;
    const unplaced = [...this.errors].filter(
      ([key]) => this.minimal || WITHOUT_FIELDS.includes(key),
    );
    const alerts = [this.#failure, this.#notice, ...unplaced.map(([, text]) => text)].filter(
      Boolean,
    );
    return html`<div role="figure" aria-label=${caption || nothing} class="frame ${theme} ${on ? "projected" : ""} ${this.minimal ? "minimal" : ""}"
      @keydown=${this.#keepKeys} @keyup=${this.#keepKeys} @keypress=${this.#keepKeys} @fullscreenchange=${leave}>
      <div class="content">
        ${alerts.map((text) => html`<p class="error" role="alert">${text}</p>`)}
        ${ready ? this.view() : this.#failure ? nothing : html`<p class="loading">Loading…</p>`}
        <div class="foot">
          ${caption ? html`<p class="caption">${caption}</p>` : nothing}
          ${ready && this.minimal ? this.tools() : nothing}
        </div>
      </div>
    </div>`;
  }

  protected override updated(): void {
    if (this.#projector.on || this.#parts[1].style.width) this.#measure();
  }

  protected tools(): TemplateResult {
    const project = async (): Promise<void> => {
      this.#projector.toggle(this.#parts[0]);
      // The button is in a new place.
      await this.updateComplete;
      this.renderRoot.querySelector<HTMLElement>(".project")?.focus({ preventScroll: true });
    };
    return html`<div class="row tools">
      ${this.#projector.on ? nothing : html`<button type="button" @click=${this.#share}>Share</button>`}
      <button type="button" class="project" @click=${project}>${this.#projector.on ? "Leave full screen" : "Full screen"}</button>
    </div>`;
  }

  readonly #share = async (): Promise<void> => {
    try {
      const { share } = await import("../share/dialog.js");
      const view = this.localName.replace("mediocre-", "");
      share(this.#parts[0], { view, attributes: this.#good }, this.exports());
      this.#notice = "";
    } catch (error) {
      this.#notice = `Sharing did not load: ${(error as Error).message}`;
    }
    this.requestUpdate();
  };

  /** Hosts bind arrows and letters, and cannot see that the focus is in here. Escape gives it back. */
  readonly #keepKeys = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.key === "Tab") return;
    event.stopPropagation();
    if (event.key !== "Escape" || event.type !== "keydown") return;
    if (this.#projector.on) this.#projector.toggle(this.#parts[0]);
    else if (!this.renderRoot.querySelector("dialog")) (event.target as HTMLElement).blur();
  };

  get #parts(): [frame: HTMLElement, content: HTMLElement] {
    const frame = this.renderRoot.querySelector(".frame") as HTMLElement;
    return [frame, frame.querySelector(".content") as HTMLElement];
  }

  #measure(): void {
    if (!this.hasUpdated) return;
    this.#projector.fit(...this.#parts);
    const { clientWidth } = this.#parts[1];
    if (clientWidth === this.width || clientWidth === 0) return;
    this.width = clientWidth;
    this.requestUpdate();
  }
}
