export { NewsPage as default } from "@/components/changes/news-page";

export const metadata = { title: "From your class" };
