// Defines the widgets that stand further down the page, which the site fetches after its first screen.
import "./widgets/curves/element.js";
import "./widgets/game/element.js";
import "./widgets/bounds/element.js";
import "./widgets/players/element.js";
import "./widgets/sampling/element.js";
import { loadListReader } from "./lists/load.js";

// From now on a court can take a list without waiting.
void loadListReader();
