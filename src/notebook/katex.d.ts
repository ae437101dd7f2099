declare module "npm:katex" {
  export {renderToString} from "katex";
}
