import { Lookup } from "@/components/rooms/lookup";

export const metadata = { title: "Look up a week" };

export default function LookupPage() {
  return <Lookup />;
}
