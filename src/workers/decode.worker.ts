import { expose } from 'comlink';
import { DecodeService } from './decode/decode-service';

expose(new DecodeService());
