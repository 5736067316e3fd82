// An Android WebView says "; wv)". An iPhone's says nothing that a home-screen app does not, so only the app's own
// name tells: FBAN is Facebook's, and musical_ly TikTok's.
const IN_APP = /; wv\)|\b(?:Instagram|FBAN|FBAV|FB_IAB|Snapchat|LinkedInApp|Line\/|musical_ly)/;

/** Whether the page is open inside another app, whose browser saves no file and is refused by Google's sign-in. */
export const isInAppBrowser = (userAgent: string): boolean => IN_APP.test(userAgent);
