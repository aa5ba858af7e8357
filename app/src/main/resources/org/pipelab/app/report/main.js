// Fills the places that the page leaves for plots, and lists its sections.

function addSection(place, heading) {
  const section = d3.select(`#${place}`).append("section");
  section.append("h2").text(heading);
  return section;
}

function listSections() {
  d3.select("nav").selectAll("a").data(document.querySelectorAll("h2")).join("a")
    .text(heading => heading.textContent)
    .attr("href", (heading, i) => `#${(heading.id = `section-${i}`)}`);
}

markMethodsInTables();
showErrors();
if (data.probes) showProbes();
if (data.network) showSolution();
listSections();
