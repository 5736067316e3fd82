/** How a fragment with an attachment begins. Apart from the codec, which loads only when one is met. */
export const FRAGMENT_MARK = "#s=";

/** The parameter that a comparison has once for each of its schedules. */
export const FRIEND_PARAM = "with";
