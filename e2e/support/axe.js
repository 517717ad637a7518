import AxeBuilder from "@axe-core/playwright";

/** What axe finds in a window. Its usual mode would open a page of its own, which is slower and not needed here. */
export async function violationsIn(page) {
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ["violations"] })
    .setLegacyMode()
    .analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
