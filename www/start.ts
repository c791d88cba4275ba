// `start.js`, the site's first script. It loads the rest, unless the browser is too old for it.
import { admit, WIDGETS } from "./gate.js";

const app = document.createElement("script");
app.type = "module";
app.src = "app.js";
if (admit(WIDGETS)) document.head.appendChild(app);
