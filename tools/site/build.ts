import {buildSite} from "./site.js";

buildSite();
