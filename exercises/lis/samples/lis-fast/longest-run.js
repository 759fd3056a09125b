// expect {"verdict":"wrong-answer","mistake":"contiguous"}
// one pass, even better than n log n
const lisFast = (a) => {
  let run = 0, record = 0;
  for (let i = 0; i < a.length; i++) {
    run = i > 0 && a[i] > a[i - 1] ? run + 1 : 1;
    record = Math.max(record, run);
  }
  return record;
};
