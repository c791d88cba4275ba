import { expose } from "comlink";
import { createTasks } from "./tasks.js";

expose(createTasks(() => {}));
