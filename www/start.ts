// `start.js`, the site's first script. It loads the rest, unless the browser is too old for it.
import { admit, isWidget } from "./browser-check.js";

const app = document.createElement("script");
app.type = "module";
app.src = "app.js";
if (admit(isWidget)) document.head.appendChild(app);
