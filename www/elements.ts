// Defines the widget that the first screen needs, and names them all.
import "./widgets/court/element.js";

export { VIEWS } from "./views.js";
