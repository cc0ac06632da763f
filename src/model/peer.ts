/**
 * Refuses a version of a peer that an entry point cannot serve. A range in package.json would do so
 * too, but it would also stop the install of an app that has the peer and never uses that entry.
 */
export function needPeer(entry: string, needed: string, isNewEnough: boolean): void {
  if (isNewEnough) return;
  throw new Error(
    `plainfault/${entry} needs ${needed} or later, and an older version is installed`,
  );
}
