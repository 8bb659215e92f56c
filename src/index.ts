import { exitIfLogIsWritten } from './io/log';
import { run } from './main';

void run().then(exitIfLogIsWritten);
