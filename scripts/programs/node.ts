// Prints the path of a Node, and fetches it if need be. Usage: npx tsx scripts/programs/node.ts 24
import { findNode } from './find';

console.log(findNode(Number(process.argv[2])));
