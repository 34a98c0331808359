<?xml version='1.0' encoding='utf-8'?>
<additional>
    <tlLogic id="c" type="static" programID="mpcontrol-replay" offset="begin">
        <phase duration="7.000" state="rrrrrrrrrrrrrrrrGGGG" />
        <phase duration="12.000" state="rrrrrrrrrrrrrrrrrrrr" />
        <phase duration="5.000" state="rrrrgGGgrrrrgGGgrrrr" />
        <phase duration="4.000" state="rrrryyyyrrrryyyyrrrr" />
        <phase duration="1.000" state="rrrrrrrrrrrrrrrrrrrr" />
        <phase duration="30.000" state="gGGgrrrrgGGgrrrrrrrr" />
        <phase duration="4.000" state="yyyyrrrryyyyrrrrrrrr" />
        <phase duration="1.000" state="rrrrrrrrrrrrrrrrrrrr" />
        <phase duration="7.000" state="rrrrrrrrrrrrrrrrGGGG" />
        <phase duration="12.000" state="rrrrrrrrrrrrrrrrrrrr" />
        <phase duration="10.000" state="rrrrgGGgrrrrgGGgrrrr" />
        <phase duration="4.000" state="rrrryyyyrrrryyyyrrrr" />
        <phase duration="1.000" state="rrrrrrrrrrrrrrrrrrrr" />
        <phase duration="3.000" state="gGGgrrrrgGGgrrrrrrrr" />
    </tlLogic>
</additional>