import {expose} from "comlink";
import {answersTo} from "../studies/problems/answers.js";

expose(answersTo);
