import {crc32, deflateSync} from 'node:zlib'

/** A black picture, twice as wide as high. */
export function png(width) {
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data])
    return Buffer.concat([uint(data.length), body, uint(crc32(body))])
  }
  const uint = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([uint(width), uint(width / 2), Buffer.from([8, 0, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.alloc(((width + 1) * width) / 2))),
    chunk('IEND', Buffer.alloc(0))
  ])
}
