import { Publish } from "@/components/publish/publish";

export const metadata = { title: "Publish", robots: "noindex" };

/** The workflow that builds a site says which repository it runs in. */
export default function PublishPage() {
  const { GITHUB_REPOSITORY, GITHUB_SERVER_URL = "https://github.com" } = process.env;
  return <Publish repository={GITHUB_REPOSITORY ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}` : null} />;
}
