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
import { platform } from "../engine/platform.js";
import type { Exports } from "../share/exports.js";
import controls from "./controls.css";
import type { Form } from "./fields.js";
import fitted from "./fitted.css";
import { type Fitted, FittedLayout } from "./fitted.js";
import { Fitter, type Size } from "./fitter.js";
import { noteFocus } from "./focus.js";
import frame from "./frame.css";
import { Projector, type Remote } from "./projector.js";
import { shield } from "./shield.js";
import theme from "./theme.css";

/** In pixels: the column of panels beside a widget's picture, and the gap before it. */
export const SIDE_WIDTH = 310;
export const SIDE_GAP = 24;

/** These attributes have no field, so a message about one stands at the top of the widget. */
const WITHOUT_FIELDS = [...Object.keys(COMMON), "autoplay", "loop", "figure", "fragments"];

/** In pixels. A widget is laid out at least this wide while its figure is saved. */
const SAVED_WIDTH = 860;
const MOST_PASSES = 12;

/** A host may run the script twice. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

export function styles(...sheets: string[]): CSSResult[] {
  return [theme, frame, controls, fitted, ...sheets].map((text) => unsafeCSS(text));
}

/** The columns of a widget that has a picture and, if there is room, panels beside it. */
export function columns(beside: boolean): string {
  return `gap: 14px ${SIDE_GAP}px; grid-template-columns: minmax(0, 1fr) ${beside ? `${SIDE_WIDTH}px` : ""}`;
}

/** The remote of a widget that stands inside another. */
export function remoteOf(widget: Widget): Remote {
  // biome-ignore lint/complexity/useLiteralKeys: brackets reach a protected method
  return widget["remote"]();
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

  /** Full screen is laid out at about this height, and then scaled up. */
  protected readonly screenHeight: number = 540;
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
  #restoreFocus: (() => void) | undefined;
  /** How often it has been drawn and measured since the page last had a turn. */
  #passes = 0;
  #saving = false;
  readonly #fitter = new Fitter(this);
  readonly #layout = new FittedLayout(() => this.requestUpdate());
  readonly #projector = new Projector(this, () => this.remote());
  readonly #resizes = new ResizeObserver(() => {
    // Drawing changes the height, which an observer's own callback must not do.
    requestAnimationFrame(() => this.#measure());
  });

  /** Takes up the attributes. Whatever is wrong with them stays in `reading`. */
  protected abstract read(reading: Reading<Declared>): void;
  /** Unless it is `minimal`, it finds a place for `tools()`, and shows each error beside its field. */
  protected abstract view(): TemplateResult;
  /** Its parts, for a room that is too short for `view`, or for a whole screen. */
  protected abstract fitted(room: Size): Fitted;
  /** What a presenter's keys do in full screen. */
  protected abstract remote(): Remote;
  protected abstract exports(): Exports;

  override connectedCallback(): void {
    super.connectedCallback();
    // Its jobs ended when it left the page.
    this.reread();
    void this.updateComplete.then(() => {
      if (this.isConnected) for (const part of this.#parts) this.#resizes.observe(part);
    });
    platform.load().then(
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
    return this.#options.controls === "minimal";
  }

  protected get projected(): boolean {
    return this.#projector.on;
  }

  /** In the layout's own pixels, like all sizes here. */
  protected get width(): number {
    return this.#fitter.width;
  }

  /** Its whole size, if it is fitted. */
  protected get room(): Size | undefined {
    return this.#fitter.room;
  }

  /** The size of the fitted figure's element of class `stretch`, once that has been measured. */
  protected get stretch(): Size | undefined {
    return this.#fitter.stretch;
  }

  protected get panelWidth(): number {
    return this.#fitter.panelWidth;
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

  /** Shuts the panel of a fitted widget, if it hides the figure or is to be shut `anyway`. */
  protected showFigure(anyway = false): void {
    if (anyway || this.renderRoot.querySelector(".figure[hidden]")) this.#layout.isOpen = false;
    this.requestUpdate();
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
    const caption = this.#options.caption.trim();
    const { on, heightOnPage } = this.#projector;
    const room = this.#isDrawn ? this.room : undefined;
    const classes = [
      this.#options.theme,
      on && "projected",
      room && "fitted",
      this.minimal && "minimal",
    ];
    const figure = room ? this.#fittedTo(room, caption) : this.#unfitted(caption);
    return html`<div role="figure" aria-label=${caption || nothing} class="frame ${classes.filter(Boolean).join(" ")}">
        <div class="content">${figure}</div>
      </div>
      ${on ? html`<div .style=${`height: ${heightOnPage}px`}></div>` : nothing}`;
  }

  #unfitted(caption: string): TemplateResult {
    const waiting = this.#failure ? nothing : html`<p class="loading">Loading…</p>`;
    return html`${this.#alerts(!this.minimal)} ${this.#isDrawn ? this.view() : waiting}
      <div class="foot">
        ${caption ? html`<p class="caption">${caption}</p>` : nothing}
        ${this.#isDrawn && this.minimal ? this.tools() : nothing}
      </div>`;
  }

  #fittedTo(room: Size, caption: string): TemplateResult {
    const layout = this.#layout;
    const parts = this.fitted(room);
    const open = layout.opens(parts.panel, room, !this.minimal && !this.projected);
    const alerts = this.#alerts(open && !this.minimal);
    return html`${alerts.length > 0 ? html`<div class="alerts" tabindex="0">${alerts}</div>` : nothing}
      ${layout.body(parts, room, open)}
      <div class="foot ${parts.colour ?? ""} ${parts.leavesCorner && !caption && !open ? "cornered" : ""}">
        ${caption ? html`<p class="caption" tabindex="0">${caption}</p>` : nothing}
        ${parts.foot} ${this.tools(parts.panel && layout.button(parts.panel, room, open))}
      </div>`;
  }

  /** The messages that have no field to stand beside. */
  #alerts(hasFields: boolean): TemplateResult[] {
    const unplaced = [...this.errors].filter(([key]) => !hasFields || WITHOUT_FIELDS.includes(key));
    return [this.#failure, this.#notice, ...unplaced.map(([, text]) => text)]
      .filter(Boolean)
      .map((text) => html`<p class="error" role="alert">${text}</p>`);
  }

  protected override firstUpdated(): void {
    shield(this.#parts[0], () => this.hasAttribute("fragments"));
  }

  protected override updated(): void {
    const restoreFocus = this.#restoreFocus;
    this.#restoreFocus = undefined;
    restoreFocus?.();
    // Measuring costs a layout, so an unfitted widget waits until its size has changed.
    if (!this.room && !this.projected && !restoreFocus) return;
    // A host's styles could keep a layout from settling. Even then, the page must get its turn.
    if (this.#passes++ === 0) setTimeout(() => this.#resumeMeasuring());
    if (this.#passes <= MOST_PASSES) this.#measure();
  }

  #resumeMeasuring(): void {
    const wasHeldBack = this.#passes > MOST_PASSES;
    this.#passes = 0;
    if (wasHeldBack) this.#measure();
  }

  protected tools(more: unknown = nothing): TemplateResult {
    const { projected } = this;
    const project = ({ target }: Event): void => {
      // Safari gives a button no focus when it is clicked.
      (target as HTMLElement).focus({ preventScroll: true });
      if (projected) this.#projector.leave();
      else this.#projector.enter(this.#parts[0]);
    };
    return html`<div class="row tools">${more}
      ${projected ? nothing : html`<button type="button" class="share" @click=${this.#share}>Share</button>`}
      <button type="button" class="project" @click=${project}>${projected ? "Leave full screen" : "Full screen"}</button>
    </div>`;
  }

  readonly #share = async (): Promise<void> => {
    try {
      const { share } = await import("../share/dialog.js");
      const state = { view: this.localName.replace("mediocre-", ""), attributes: this.#good };
      share({ frame: this.#parts[0], whole: this.#whole }, state, this.exports());
      this.#notice = "";
    } catch (error) {
      this.#notice = `Sharing did not load: ${(error as Error).message}`;
    }
    this.requestUpdate();
  };

  /** Calls `copy` while the widget is unfitted and wide, so that nothing is scrolled away or cramped. */
  readonly #whole = async <Copy>(copy: () => Promise<Copy>): Promise<Copy> => {
    if (!this.room && this.width >= SAVED_WIDTH) return copy();
    const [frame, content] = this.#parts;
    this.#saving = true;
    this.#fitter.release(frame, content);
    this.#fitter.width = Math.max(this.width, SAVED_WIDTH);
    content.style.width = `${this.width}px`;
    this.requestUpdate();
    try {
      await this.updateComplete;
      return await copy();
    } finally {
      this.#saving = false;
      content.style.width = "";
      this.#measure();
    }
  };

  get #isDrawn(): boolean {
    return this.#hasRead && this.width > 0;
  }

  get #parts(): [frame: HTMLElement, content: HTMLElement] {
    const frame = this.renderRoot.querySelector(".frame") as HTMLElement;
    return [frame, frame.querySelector(".content") as HTMLElement];
  }

  #measure(): void {
    if (!this.hasUpdated || this.#saving) return;
    const root = this.renderRoot as ShadowRoot;
    const wasFitted = !!this.room;
    const screenHeight = this.projected ? this.screenHeight : undefined;
    const isSettled = (this.#isDrawn || !!this.#failure) && !this.isUpdatePending;
    if (!this.#fitter.measure(...this.#parts, isSettled, screenHeight)) return;
    // A reader who is typing when the widget is fitted goes on typing, in the panel.
    if (!wasFitted && this.room && root.activeElement?.id) this.#layout.isOpen = true;
    this.#restoreFocus = noteFocus(root);
    this.requestUpdate();
  }
}
