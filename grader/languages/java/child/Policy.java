package grade;

/** The numbers of the last load request. sandbox/policy.ts gives the reason for each. */
final class Policy {
  static int stepsBetweenStarts;
  static int maxCallDepth;
  static int maxOutput;
  static int maxReadsAtEnd;
  static int maxErrorLength;
  static int freeCharacters;
  static int charactersPerStep;
  static int minBulkSteps;
  static double hoardShare;
  static int minHoardBytes;
  static double heartbeatSeconds;
  static int maxValueDepth;
  static int maxFields;
  static int maxTables;
  static int tableCorner;
  static int maxTableSize;
  static int maxKeys;

  private Policy() {}

  static void take(Fields sent) {
    stepsBetweenStarts = sent.count("stepsBetweenStarts");
    maxCallDepth = sent.count("maxCallDepth");
    maxOutput = sent.count("maxOutput");
    maxReadsAtEnd = sent.count("maxReadsAtEnd");
    maxErrorLength = sent.count("maxErrorLength");
    freeCharacters = sent.count("freeCharacters");
    charactersPerStep = sent.count("charactersPerStep");
    minBulkSteps = sent.count("minBulkSteps");
    hoardShare = sent.number("hoardShare");
    minHoardBytes = sent.count("minHoardBytes");
    heartbeatSeconds = sent.number("heartbeatSeconds");
    maxValueDepth = sent.count("maxValueDepth");
    maxFields = sent.count("maxFields");
    maxTables = sent.count("maxTables");
    tableCorner = sent.count("tableCorner");
    maxTableSize = sent.count("maxTableSize");
    maxKeys = sent.count("maxKeys");
  }
}
