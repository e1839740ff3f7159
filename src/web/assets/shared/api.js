// Talks to the program. Addresses are relative, so each carries the token that this page's has.

/** @typedef {Record<string, string | number | boolean>} Query */

/** Somebody else changed the same thing first. */
export class Conflict extends Error {}

/** @param {string} route @param {Query} query @param {string} base another screen's address */
export function address(route, query = {}, base = "") {
  return `${base}api/${route}?${new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]))}`;
}

/** @param {string} url @param {RequestInit} options */
export async function request(url, options = {}) {
  const response = await fetch(url, options).catch(() => {
    throw new Error(
      "ticksheet is not running any more, so this was not saved. Start it again and open its new address.",
    );
  });
  if (response.ok) return response;
  const text = await response.text();
  const message = response.headers.get("content-type")?.includes("json") ? JSON.parse(text).error : text;
  throw response.status === 409 ? new Conflict(message) : new Error(message);
}

/** @param {string} route @param {Query} query @param {string} base @returns {Promise<any>} */
export async function get(route, query = {}, base = "") {
  return (await request(address(route, query, base))).json();
}

/** @param {string} route @param {object} body @param {string} base */
export function send(route, body, base = "") {
  const headers = { "content-type": "application/json" };
  return request(address(route, {}, base), { method: "POST", headers, body: JSON.stringify(body) });
}

/** @param {string} route @param {object} body @param {string} base @returns {Promise<any>} */
export async function post(route, body, base = "") {
  return (await send(route, body, base)).json();
}
