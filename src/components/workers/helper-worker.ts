import {expose} from "comlink";
import {performByName} from "../../lib/synthesis/tasks.js";

expose(performByName);
