/** A2 comes before A10. */
export const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;
