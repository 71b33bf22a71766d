// Follows the server's snapshots, changing only the papers that differ.
import { closeSymbol, element } from "/symbols.js";

const [papers, members, problems, tally, search, failures, style] =
  ["papers", "members", "problems", "tally", "search", "failures", "package-style"].map(id => document.getElementById(id));
const FULL_BAR = 1.25;
const isUnsound = status => status === "fail" || status === "incomplete";

async function get(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response;
}

const piece = async digest => (await get(`/piece/${digest}`)).text();

async function paperFor({ name, digest }, held) {
  if (held.has(digest)) return held.get(digest);
  const template = element("template");
  template.innerHTML = await piece(digest);
  const paper = template.content.firstElementChild;
  Object.assign(paper.dataset, { name, digest });
  return paper;
}

async function showPapers(state) {
  const held = new Map([...papers.children].map(paper => [paper.dataset.digest, paper]));
  const wanted = [];
  for (let start = 0; start < state.papers.length; start += 50) {
    wanted.push(...await Promise.all(state.papers.slice(start, start + 50).map(each => paperFor(each, held))));
  }
  if (state.style && style.dataset.digest !== state.style) {
    style.textContent = await piece(state.style);
    style.dataset.digest = state.style;
  }
  const reading = [...papers.children].find(paper => paper.getBoundingClientRect().bottom > 0);
  const same = wanted.find(paper => paper.dataset.name === reading?.dataset.name);
  // It must have its true height at once, for the place within it to exist.
  if (same) same.style.contentVisibility = "visible";
  const [top, scrolled, kept] = [reading?.getBoundingClientRect().top, scrollY, new Set(wanted)];
  [...papers.children].filter(paper => !kept.has(paper)).forEach(paper => paper.remove());
  wanted.forEach((paper, index) => papers.children[index] === paper || papers.insertBefore(paper, papers.children[index] ?? null));
  same ? scrollBy(0, same.getBoundingClientRect().top - top) : scrollTo(scrollX, scrolled);
}

function memberItem(member) {
  const fill = element("span");
  fill.style.width = `${100 * Math.min((member.utilisation ?? (member.status === "fail" ? FULL_BAR : 0)) / FULL_BAR, 1)}%`;
  const figure = `${member.status.toUpperCase()} ${member.utilisation_shown}`;
  const link = element(
    "a", { href: `#${member.anchor}`, title: member.governing },
    element("span", { className: "name" }, element("b", {}, member.id), ` ${member.title}`),
    element("span", { className: "figure" }, figure),
    element("span", { className: "bar" }, fill),
  );
  return element("li", { className: member.status }, link);
}

function filter() {
  for (const item of members.children) {
    const isFound = item.textContent.toLowerCase().includes(search.value.toLowerCase());
    item.hidden = !isFound || (failures.checked && !isUnsound(item.className));
  }
}

function showProblems(headline, found) {
  document.body.classList.toggle("stale", Boolean(headline));
  problems.hidden = !headline;
  problems.replaceChildren(element("b", {}, headline), ...found.flatMap(each => [
    element("p", {}, element("b", {}, `${each.file}${each.line ? `:${each.line}` : ""}`), `: ${each.message}`),
    ...(each.text ? [element("pre", {}, each.text)] : []),
  ]));
  if (headline) tally.textContent = "Out of date";
}

async function show(state) {
  await showPapers(state);
  closeSymbol();
  document.title = state.title || "reportgen";
  members.replaceChildren(...state.members.map(memberItem));
  filter();
  const counts = ["fail", "incomplete", "pass", "info"].map(status => [state.members.filter(each => each.status === status).length, status]);
  tally.textContent = counts.filter(([count]) => count).map(pair => pair.join(" ")).join(", ");
  showProblems(state.problems.length ? "The input was refused. Anything shown below is from before this save." : "", state.problems);
}

search.oninput = failures.onchange = filter;
for (let version = 0, misses = 0; ;) {
  try {
    const state = await (await get(`/after/${version}`)).json();
    if (state.version !== version) await show(state);
    [version, misses] = [state.version, 0];
  } catch {
    // One miss is usually a paper that a newer save has just replaced.
    if (misses++) showProblems("The preview has stopped, so this page no longer follows the file.", []);
    version = 0;
    await new Promise(resolve => setTimeout(resolve, misses > 1 ? 1000 : 0));
  }
}
