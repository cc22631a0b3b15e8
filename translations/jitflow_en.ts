<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>StepText</name>
    <message numerus="yes">
        <source>%1 is still late without any one of its %n candidate(s), so it is rejected.</source>
        <translation>
            <numerusform>%1 is still late without its only candidate, so it is rejected.</numerusform>
            <numerusform>%1 is still late without any one of its %n candidates, so it is rejected.</numerusform>
        </translation>
    </message>
</context>
</TS>
