export { More as default } from "@/components/settings/more";

export const metadata = { title: "More" };
