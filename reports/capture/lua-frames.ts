/** The dissector's messages, PDCP PDUs and frame header. */
export const FRAMES = `
local MAC_I_OCTETS = 4

local function read_type(c, pinfo, messages)
  local range = c:take("message type", 1)
  local message = messages[range:uint()]
  if not message then refuse("message type " .. range:bytes():tohex() .. " is not defined") end
  c.tree:add(fields["message type"], range, message.name)
  pinfo.cols.info = message.name
  return message
end

local function read_body(c, message)
  if not message.elements then return c:field("payload") end
  read_mandatory(c, message.elements)
  read_optional(c, message.elements)
end

local function read_lte_discovery(c, pinfo)
  local message = read_type(c, pinfo, LTE)
  if not message.elements then return c:field("payload") end
  read_mandatory(c, message.elements)
  if message.composition then
    local flags = c:field(message.composition.name, 1):uint()
    for _, element in ipairs(message.composition.flagged) do
      if math.floor(flags / element.flag) % 2 == 1 then read_element(c, element) end
    end
  end
  c:field("spare", math.max(c:left() - LTE_TRAILER_OCTETS, 0))
  read_mandatory(c, LTE_TRAILER)
end

local function read_signalling(c, pinfo, header)
  local messages = {}
  for code, message in pairs(SIGNALLING) do
    if code ~= IDENTITY_REQUEST and code ~= IDENTITY_RESPONSE then messages[code] = message end
  end
  messages[header.identity_request] = SIGNALLING[IDENTITY_REQUEST]
  messages[header.identity_response] = SIGNALLING[IDENTITY_RESPONSE]
  local message = read_type(c, pinfo, messages)
  c:field("sequence number", 1)
  read_body(c, message)
end

local function hand_over(c, pinfo, header, dissector)
  if c:left() == 0 then refuse("the payload is empty") end
  Dissector.get(dissector):call(c:take("payload", c:left()):tvb(), pinfo, header.root)
end

local function raw(c) return c:left() > 0 and c.tvb:raw(c.at, c:left()) or "" end

-- The tester's copy of the message shows whether the PDU is ciphered, and where its MAC-I starts.
local function find_message(c, header)
  local copy = header.message
  if copy:left() == 0 then return header.lcid == LCID.unprotected and c or nil end
  if raw(c):sub(1, copy:left()) == raw(copy) then return c:part("message", copy:left()) end
  c:field("ciphered data")
  local deciphered = c.tvb(copy.at, copy:left()):bytes():tvb("Deciphered message")
  return cursor(deciphered, c.tree:add(deciphered(), "Deciphered message"))
end

local function read_pdcp(c, pinfo, header)
  local is_data, sdu_type = header.lcid >= LCID.firstData, nil
  local start = c:take("PDCP header", math.min(c:left(), 2))
  if is_data and start:len() > 0 and start(0, 1):uint() < 0x80 then
    pinfo.cols.info = "PDCP control PDU"
    c.at = start:offset()
    return c:field("PDCP control PDU")
  end
  if start:len() < 2 then refuse("PDCP header is cut short") end
  pinfo.cols.info = "PDCP data PDU"
  if is_data then sdu_type = cursor(c.tvb, c.tree, start:offset()):bits({ SDU_TYPE })[1] end
  c.tree:add(fields["PDCP sequence number"], start, start:uint() % 0x1000)
  if header.lcid ~= LCID.unprotected then c:field("KNRP-sess ID", 2) end

  local message = find_message(c, header)
  if not message then return c:field("payload") end
  if not is_data then
    read_signalling(message, pinfo, header)
  elseif sdu_type == "ip" then
    hand_over(message, pinfo, header, "ip")
  else
    message:field("payload")
  end
  c:field(c:left() == MAC_I_OCTETS and "MAC-I" or "payload")
end

local FRAME_READERS = {
  [CONTENTS.lteDiscovery] = read_lte_discovery,
  [CONTENTS.nrDiscovery] = function(c, pinfo) read_body(c, read_type(c, pinfo, NR)) end,
  [CONTENTS.pdcp] = read_pdcp,
  [CONTENTS.warning] = function(c, pinfo, header) hand_over(c, pinfo, header, "nr-rrc.bcch.dl.sch") end,
  [CONTENTS.ip] = function(c, pinfo, header) hand_over(c, pinfo, header, "ip") end,
  [CONTENTS.data] = function(c, pinfo) pinfo.cols.info = "data"; c:field("payload") end,
}

local function read_frame(c, pinfo, root)
  local function sized(name) return c:field(name, c:number(name, 4)) end
  if c:number("version", 1) ~= FRAME_HEADER_VERSION then refuse("the capture needs the dissector written with it") end
  local contents, lcid = c:number("contents", 1), c:take("LCID", 1)
  if contents == CONTENTS.pdcp then c.tree:add(fields["LCID"], lcid) end
  local header = { root = root, lcid = lcid:uint() }
  header.identity_request = c:number("identity request type", 1)
  header.identity_response = c:number("identity response type", 1)
  local src = sized("source layer-2 ID")
  local dst = sized("destination layer-2 ID")
  if src then pinfo.cols.src = src:bytes():tohex() end
  if dst then pinfo.cols.dst = dst:bytes():tohex() end
  sized("PDU type")
  header.message = c:part("message", c:number("message", 4))
  FRAME_READERS[contents](c, pinfo, header)
end

function protocol.dissector(tvb, pinfo, root)
  pinfo.cols.protocol = "PC5"
  local tree = root:add(protocol, tvb())
  local ok, failure = pcall(read_frame, cursor(tvb, tree), pinfo, root)
  if ok then return end
  if type(failure) ~= "table" then error(failure) end
  tree:add_proto_expert_info(malformed, failure.reason)
  pinfo.cols.info:append(" [" .. failure.reason .. "]")
end
`;
