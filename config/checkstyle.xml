<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is Spotless's job. These are the rules that a formatter cannot hold. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength"><property name="max" value="400"/></module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="OneTopLevelClass"/>
    <module name="OuterTypeFilename"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="ModifierOrder"/>
    <module name="FinalClass"/>
    <module name="UpperEll"/>
    <module name="PackageName"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="ConstantName"/>
    <module name="MemberName"/>
    <module name="MethodLength"><property name="max" value="70"/></module>
    <module name="NestedIfDepth"><property name="max" value="2"/></module>
    <module name="MissingJavadocType"/>
    <module name="TodoComment"><property name="format" value="TODO|FIXME"/></module>
    <!-- What Error Prone's checks of the same kind miss: some calls, and all of the tests. -->
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.to(Lower|Upper)Case\(\)|String::(to(Lower|Upper)Case|format|getBytes)\b|Locale\.getDefault\(|(Collator|Calendar|BreakIterator)\.get\w*Instance\(\)|%[-+,0-9.]*[dfeg].*&quot;\.formatted\(|String\.format\(&quot;.*%[-+,0-9.]*[dfeg]"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="This follows the locale of the machine. Name Locale.ROOT, or a charset."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="defaultCharset\(|\.getBytes\(\)|\.(inputReader|errorReader|outputWriter)\(\)|new PrintStream\([^,()]*(, (true|false))?\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="This follows the charset of the machine. Name one, such as UTF_8."/>
    </module>
  </module>
</module>
