import {minifySync} from 'rolldown/utils'; import fs from 'fs'
const F=process.argv.slice(2).map(f=>fs.readFileSync(f,'utf8')),T=F.map(()=>[])
for(let r=0;r<9;r++)F.forEach((c,i)=>{const t=performance.now();minifySync('a.mjs',c,{module:true});T[i].push(performance.now()-t)})
console.log(T.map(t=>Math.min(...t)|0))
