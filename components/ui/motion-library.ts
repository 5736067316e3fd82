// Its own module, so that the bundler puts no more of framer-motion in the chunk than this.
export { animate } from "framer-motion/dom/mini";
