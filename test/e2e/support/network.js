const isPost = (request) => request.method() === 'POST';

/** The POST requests that a page makes from now on. */
export function recordPosts(page) {
  const posts = [];
  page.on('request', (request) => isPost(request) && posts.push(request));
  return posts;
}

function routePosts(page, handle) {
  return page.route('**/*', (route) =>
    isPost(route.request()) ? handle(route) : route.fallback(),
  );
}

/** Holds back a page's POST requests. Gives a function that lets them through. */
export async function holdPosts(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await routePosts(page, (route) => released.then(() => route.continue()));
  return release;
}

/** Ways in which a request fails. Each gives a function that ends the failure. */
export const OUTAGES = {
  async offline(page) {
    await page.context().setOffline(true);
    return () => page.context().setOffline(false);
  },
  async 'a 502 page'(page) {
    const answer = { status: 502, contentType: 'text/html', body: '<h1>Bad Gateway</h1>' };
    await routePosts(page, (route) => route.fulfill(answer));
    return () => page.unrouteAll();
  },
};
