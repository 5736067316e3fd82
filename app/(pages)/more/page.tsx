import { More } from "@/components/settings/more";

export const metadata = { title: "More" };

export default function MorePage() {
  return <More />;
}
