import { SentChangePage } from "@/components/changes/sent-change";

export const metadata = { title: "A change to one date" };

export default function ChangePage() {
  return <SentChangePage />;
}
