// The course's explorer. The tests compare its numbers with the library's.
document.addEventListener("DOMContentLoaded", () => {
  const form = document.getElementById("explorer");
  if (!form) return;
  const CAUGHT = 0.2;
  const value = (id) => Number(form.querySelector(`#${id}`).value);
  const write = (id, text) => (form.querySelector(`#${id}`).textContent = text);

  function update() {
    const kept = (1 - value("immediate") / 100) * Math.exp(-value("rate") * value("years"));
    const shares = { both: kept ** 2, one: 2 * kept * (1 - kept), unseen: (1 - kept) ** 2 };
    const caught = value("fish") * CAUGHT;
    for (const output of form.querySelectorAll("output")) {
      output.textContent = value(output.getAttribute("for"));
    }
    for (const [name, share] of Object.entries(shares)) {
      write(name, (caught * share).toFixed(1));
      form.querySelector(`.bar .${name}`).style.width = `${100 * share}%`;
    }
    write("caught", caught.toFixed(0));
    write("apparent", (100 * CAUGHT * kept).toFixed(1));
    write("error", (100 * (1 - kept)).toFixed(1));
  }

  form.addEventListener("input", update);
  // The theme turns the page on the arrow keys, which here belong to the sliders.
  form.addEventListener("keydown", (event) => event.stopPropagation());
  update();
});
