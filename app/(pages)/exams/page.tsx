import { Exams } from "@/components/exams/exams";

export const metadata = { title: "Exams" };

export default function ExamsPage() {
  return <Exams />;
}
