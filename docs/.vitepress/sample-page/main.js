import samples from 'virtual:samples';

async function run(id) {
  try {
    if (!Object.hasOwn(samples, id)) throw new Error(`There is no sample '${id}'.`);
    await samples[id]();
  } catch (error) {
    reportError(error);
    document.getElementById('app').textContent = `This sample could not run. ${error.message}`;
  }
  document.body.ariaBusy = 'false';
}

void run(location.search.slice(1));
