export { Exams as default } from "@/components/exams/exams";

export const metadata = { title: "Exams" };
