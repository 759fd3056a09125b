// expect {"verdict":"wrong-answer"}
function lis(a) {
  const result = [];
  // ran out of time
  return result;
}
