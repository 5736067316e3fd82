import type { Config } from "tailwindcss";
import plugin from "tailwindcss/plugin";

// Every pair of text and ground below has a contrast of at least 4.5.
const DARK = {
  ground: "#131010",
  surface: "#1D1817",
  raised: "#29221F",
  line: "#392F2A",
  /** The outline of a control, at 3:1. */
  edge: "#85735F",
  ink: "#FFF0DC",
  muted: "#C2B09B",
  accent: "#F0BB78",
  "on-accent": "#131010",
  deep: "#543A14",
  highlight: "#FF9B50",
  danger: "#FF9E94",
  amber: "#F0BB78",
  teal: "#6FD8C2",
  violet: "#C5AEFF",
  rose: "#FF9FB8",
  sky: "#8CC8FF",
  lime: "#BBDD78",
  orange: "#FF9A76",
  indigo: "#94A8FF",
  orchid: "#EE9CF0",
  slate: "#B4C0C8",
};

const LIGHT: typeof DARK = {
  ground: "#FBF5EC",
  surface: "#FFFFFF",
  raised: "#F4EADB",
  line: "#E8DBC7",
  edge: "#94826C",
  ink: "#261B10",
  muted: "#66553F",
  accent: "#7D4808",
  "on-accent": "#FFF8EE",
  deep: "#F8DFB9",
  highlight: "#A33F00",
  danger: "#AB1F17",
  amber: "#865000",
  teal: "#05685A",
  violet: "#6340C0",
  rose: "#AE2451",
  sky: "#125FA3",
  lime: "#47660A",
  orange: "#A3360B",
  indigo: "#3446B8",
  orchid: "#922696",
  slate: "#475560",
};

const TONES = [
  "amber",
  "teal",
  "violet",
  "rose",
  "sky",
  "lime",
  "orange",
  "indigo",
  "orchid",
  "slate",
] as const;

const variablesOf = (palette: typeof DARK, scheme: string) => ({
  colorScheme: scheme,
  // Tints mix the bright hues in both themes: the light theme's dark ones would turn muddy.
  "--tint-share": scheme === "dark" ? "11%" : "24%",
  ...Object.fromEntries(Object.entries(palette).map(([name, color]) => [`--${name}`, color])),
});

const themes = plugin(({ addBase }) => {
  addBase({
    ":root, [data-theme=light]": variablesOf(LIGHT, "light"),
    "[data-theme=dark]": variablesOf(DARK, "dark"),
    "@media screen and (prefers-color-scheme: dark)": {
      ":root:not([data-theme])": variablesOf(DARK, "dark"),
    },
    // An element with data-color gives `tone` and `tint` to all that is in it.
    "[data-color]": { "--tint": "color-mix(in srgb, var(--hue) var(--tint-share), var(--surface))" },
    ...Object.fromEntries(
      TONES.map((tone) => [`[data-color=${tone}]`, { "--tone": `var(--${tone})`, "--hue": DARK[tone] }]),
    ),
  });
});

export default {
  theme: {
    extend: {
      colors: Object.fromEntries(
        [...Object.keys(DARK), "tone", "tint"].map((name) => [name, `var(--${name})`]),
      ),
      fontFamily: { sans: ["var(--font-figtree, sans-serif)", "sans-serif"] },
    },
  },
  plugins: [themes],
} satisfies Config;
