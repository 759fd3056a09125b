<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <property name="fileExtensions" value="java"/>
  <!-- Samples are sloppy on purpose, so only what cannot be meant counts in them. -->
  <module name="SuppressionSingleFilter">
    <property name="files" value="samples"/>
    <property name="checks" value="LineLength|Import|NeedBraces|Name|FinalClass|Whitespace|FallThrough"/>
  </module>
  <module name="LineLength">
    <property name="max" value="120"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="NeedBraces"/>
    <module name="FinalClass"/>
    <module name="MethodName"/>
    <module name="LocalVariableName"/>
    <module name="WhitespaceAfter"/>
    <module name="FallThrough"/>
    <module name="EqualsHashCode"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="StringLiteralEquality"/>
  </module>
</module>
