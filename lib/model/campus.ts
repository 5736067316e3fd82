const keyOf = (campus: string | null) => campus?.toUpperCase().replace(/[\s._-]/g, "");

/** A title gives MTech, where a person types M.Tech or m tech. */
export const isSameCampus = (a: string | null, b: string | null): boolean => keyOf(a) === keyOf(b);
