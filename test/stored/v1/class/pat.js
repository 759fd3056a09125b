const lisLength = (a) => a.length;
