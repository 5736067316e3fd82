import { Review } from "@/components/review/review";

export const metadata = { title: "Review the sheet" };

export default function ReviewPage() {
  return <Review />;
}
