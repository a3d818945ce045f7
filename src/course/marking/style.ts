/** The marking page's own styles: the proof on the left, and the rubric staying in view beside it. */
export const MARKING_STYLE = `
body{max-width:90rem;margin:0 auto}[hidden]{display:none!important}
header{display:flex;flex-wrap:wrap;gap:.5rem;align-items:center;padding:.6rem 0;border-bottom:1px solid var(--line)}
header h1{font-size:1.1rem;margin:0 auto 0 0}
button,select,input,textarea{font:inherit;color:inherit;background:var(--well);border:1px solid var(--line);border-radius:6px;padding:.25rem .6rem;max-width:100%;box-sizing:border-box}
button{cursor:pointer}kbd{font:.8rem ui-monospace,monospace;border:1px solid var(--line);border-radius:4px;padding:0 .3rem;color:var(--faint)}
article{display:grid;grid-template-columns:minmax(0,1fr) 24rem;gap:0 2rem;align-items:start}
article>h2{grid-column:1/-1;border:0;margin:0 0 .6rem;outline:0}
.answer{contain:paint;overflow-x:auto}.answer :is(h1,h2,h3){font-size:1rem;border:0;margin:.8rem 0 0;padding:0}
.answer iframe{width:100%;height:78vh;border:1px solid var(--line);box-sizing:border-box}figure{margin:0 0 1rem}
aside{position:sticky;top:.5rem;max-height:96vh;overflow-y:auto;padding:2px}aside>label{display:block;margin-top:.7rem}
aside :is(textarea,[name=reuse]){display:block;width:100%}[name=marks]{width:5.5rem}:invalid{border-color:var(--bad)}
fieldset{border:0;margin:0;padding:0}fieldset label{display:flex;gap:.5rem;align-items:baseline;padding:.35rem .5rem;border-radius:6px;cursor:pointer}
fieldset label:is(:hover,:has(:checked)){background:var(--well)}fieldset span{flex:1}fieldset b,kbd{white-space:nowrap}
.stale{border:1px solid var(--bad);border-radius:6px;padding:.5rem;margin-top:0}details{margin:.7rem 0}
@media (max-width:50rem){article{display:block}aside{position:static;max-height:none}}`;
