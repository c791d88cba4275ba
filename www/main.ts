import { bindToAddress } from "./address.js";
import "./court/element.js";
import "./curves/element.js";
import type { Widget } from "./widget/widget.js";

for (const widget of document.querySelectorAll<Widget>("mediocre-court, mediocre-curves")) {
  bindToAddress(widget, widget.id === "court" ? "" : `${widget.id}.`);
}
