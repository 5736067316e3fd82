export { SentChangePage as default } from "@/components/changes/sent-change";

export const metadata = { title: "A change to one date" };
